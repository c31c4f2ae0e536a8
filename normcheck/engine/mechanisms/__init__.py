"""One file for each mechanism: how it is evaluated, and the work that it leaves in the trace.

Its model stands in the file of the same name in rulebook/language/mechanisms. Each offers `build`.
"""
