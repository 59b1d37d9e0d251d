# Example 3 of Fernandez, Pozo and Puerto: a vector assignment ordered median. Two of three sites
# open, and each customer takes fixed shares of its demand from its nearest and second nearest.
#
#   owap solve example3.mod --weights 0,1,2
#
# The optimum is 2, with sites 2 and 3. The paper prints 4 and 2 in row 3 of its matrix C, where its
# distances give 8 and 4. The costs here come from the distances, and the optimum is the same.

set P := 1..3;
set LEVELS := 1..2;

param d{P, P};
param share{P, LEVELS};

var open{P} binary;
var x{P, P, LEVELS} binary; # customer i has site k as its l-th nearest

s.t. two_sites: sum{k in P} open[k] = 2;
s.t. served{i in P, l in LEVELS}: sum{k in P} x[i, k, l] = 1;
s.t. each_open_site{i in P, k in P}: sum{l in LEVELS} x[i, k, l] = open[k];
s.t. nearest_first{i in P}: sum{k in P} d[i, k] * x[i, k, 1] <= sum{k in P} d[i, k] * x[i, k, 2];

minimize customer{i in P}: sum{k in P, l in LEVELS} share[i, l] * d[i, k] * x[i, k, l];

data;

param d:  1  2  3 :=
       1  0  2  6
       2  2  0  4
       3  8  4  0;

param share:  1    2 :=
           1  0.5  0.5
           2  0.5  0.5
           3  1    0;

end;
