# Example 1 of Fernandez, Pozo and Puerto: choose two of three items, under three costs.
#
#   owap solve example1.mod --weights 1,2,4
#
# The optimum is 23, with items 1 and 3. Their costs 2, 4, 7 sort to 7, 4, 2.

var x{1..3} binary;

s.t. two_items: x[1] + x[2] + x[3] = 2;

minimize cost1:     x[1] + 4 * x[2] +     x[3];
minimize cost2:     x[1] +     x[2] + 3 * x[3];
minimize cost3: 5 * x[1] +     x[2] + 2 * x[3];

end;
