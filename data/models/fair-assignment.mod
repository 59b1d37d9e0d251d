# A template to copy. Four people share six chores, and each person's hours are one cost.
#
#   owap solve fair-assignment.mod --weights gini
#
# With --weights sum the work takes 18 hours in all, but Ada does 12 of them. With gini it takes 21,
# and nobody does more than 6.
#
# To write your own: state the variables and constraints as usual, keep every cost bounded, and
# write `minimize` once for each cost, or once over a set as below.

set PEOPLE;
set CHORES;

param hours{PEOPLE, CHORES} >= 0;

var does{PEOPLE, CHORES} binary;

s.t. done{c in CHORES}: sum{p in PEOPLE} does[p, c] = 1;

minimize load{p in PEOPLE}: sum{c in CHORES} hours[p, c] * does[p, c];

data;

set PEOPLE := Ada Ben Cy Dee;
set CHORES := cook shop wash iron mow paint;

param hours:
          cook  shop  wash  iron  mow  paint :=
    Ada      3     2     3     4    5      6
    Ben      5     4     6     7    2      7
    Cy       6     5     4     8    6      4
    Dee      4     6     7     5    7      8;

end;
