s/color/colour/g
s/behavior/behaviour/g
s/center/centre/g
s/license/licence/g
s/alize/alise/g
s/ -- / — /g
