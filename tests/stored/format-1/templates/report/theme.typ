// Colours, fonts and measures of the PDF. An office overrides this file to set its own.
#let fonts = ("Libertinus Serif", "New Computer Modern Math")
#let accent = rgb("#1f4470")
#let ink = rgb("#161c26")
#let grey = rgb("#59626e")
#let faint = rgb("#d5dae0")
#let tint = rgb("#f2f5f8")
#let statuses = ("pass": rgb("#1c6b3a"), "fail": rgb("#b3261e"), "open": rgb("#8f5500"), "not_applicable": grey)
#let margin = (left: 25mm, right: 17mm, top: 26mm, bottom: 22mm)
#let logo-height = 11mm
