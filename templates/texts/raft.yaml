pressure: {de: Sohldruck σ, en: Pressure σ}
settlement: {de: Setzung s, en: Settlement s}
moment: {de: Moment, en: Moment}
shear: {de: Querkraft, en: Shear}
moment_x: {de: Moment m_x, en: Moment m_x}
moment_y: {de: Moment m_y, en: Moment m_y}
moment_xy: {de: Drillmoment m_xy, en: Twisting moment m_xy}
shear_x: {de: Querkraft v_x, en: Shear v_x}
shear_y: {de: Querkraft v_y, en: Shear v_y}
greater_shear: {de: Größerer Betrag von v_x und v_y, en: Greater magnitude of v_x and v_y}
greatest: {de: "{name}, größtes", en: "{name}, greatest"}
least: {de: "{name}, kleinstes", en: "{name}, least"}
place: {de: Abstand vom Rand, en: Distance from the edge}
envelope: {de: Umhüllende aller Verfahren und Kombinationen, en: Envelope of all methods and combinations}
curves:
  de: Jedes Verfahren in der Kombination mit dem größten Moment. Positive Momente erzeugen unten Zug.
  en: Each method in the combination with the greatest moment. Positive moments stretch the underside.
section: {de: "Schnitt bei y = {y}.", en: "Section at y = {y}."}
across: {de: Kennzeichnender Querschnitt quer zur Aussteifung., en: Characteristic section across the stiffening.}
along: {de: "In Richtung der Aussteifung, über die ganze Breite.", en: "Along the stiffening, over the whole width."}
contours:
  de: "Gewähltes Verfahren in der Kombination mit dem größten Moment{combination}. Positive Momente erzeugen unten Zug."
  en: "The chosen method in the combination with the greatest moment{combination}. Positive moments stretch the underside."
plan: {de: "x nach rechts bis {length}, y nach oben bis {width}.", en: "x to the right up to {length}, y upwards up to {width}."}
range: {de: "{low} bis {high}", en: "{low} to {high}"}
method: {de: Verfahren, en: Method}
sagging: {de: Zug unten, en: Sagging}
hogging: {de: Zug oben, en: Hogging}
extremes: {de: Größtwerte über alle Kombinationen, en: Extremes over all combinations}
equilibrium: {de: Gleichgewicht in der Kombination mit dem größten Moment, en: Equilibrium in the combination with the greatest moment}
convergence: {de: Netzverfeinerung in derselben Kombination, en: Refinement of the mesh in the same combination}
loads: {de: Lasten, en: Loads}
reaction: {de: Sohldruck, en: Pressure}
nodes: {de: Knoten, en: Nodes}
cells: {de: Sohlzellen, en: Cells}
change: {de: Änderung, en: Change}
