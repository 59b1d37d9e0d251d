# Example 2 of Fernandez, Pozo and Puerto: an ordered median is an OWA in which each item is a cost
# function of its own.
#
#   owap solve example2.mod --weights 1,2,4
#
# The optimum is 4, with items 2 and 3.

param d{1..3};

var x{1..3} binary;

s.t. two_items: sum{i in 1..3} x[i] = 2;

minimize cost{i in 1..3}: d[i] * x[i];

data;

param d := 1 5  2 1  3 2;

end;
