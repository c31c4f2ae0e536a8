# What rule files of format 1 may still write, and what it is called today.

editions:
  din4019-current: din4019-unconfirmed-edition
  din4019-current-rafts: din4019-unconfirmed-edition-rafts
  din4084-current: din4084-unconfirmed-edition
  din4085-current: din4085-unconfirmed-edition
