# The vector assignment ordered median problem: open `facilities` sites. Customer i takes the share
# share[i, l] of its demand from its l-th nearest open site, as when the nearest is sometimes busy.
#
#   owap solve vector-assignment.mod --data towns-shared.dat --weights kcentrum:3
#
# The optimum is 39.5.
# For other data, copy towns-shared.dat. There is one cost, and so one weight, for each customer.

set CUSTOMERS;
set SITES default CUSTOMERS;

param facilities integer, >= 1, <= card(SITES);
set LEVELS := 1..facilities;

param demand{CUSTOMERS} >= 0, default 1;
param distance{CUSTOMERS, SITES} >= 0;
param share{CUSTOMERS, LEVELS} >= 0, default 0;

var open{SITES} binary;
var serves{CUSTOMERS, SITES, LEVELS} binary; # site k is customer i's l-th nearest

s.t. count: sum{k in SITES} open[k] = facilities;
s.t. served{i in CUSTOMERS, l in LEVELS}: sum{k in SITES} serves[i, k, l] = 1;
s.t. each_open_site{i in CUSTOMERS, k in SITES}: sum{l in LEVELS} serves[i, k, l] = open[k];
s.t. nearer_first{i in CUSTOMERS, l in 2..facilities}:
    sum{k in SITES} distance[i, k] * (serves[i, k, l] - serves[i, k, l - 1]) >= 0;

minimize cost{i in CUSTOMERS}:
    sum{k in SITES, l in LEVELS} demand[i] * share[i, l] * distance[i, k] * serves[i, k, l];

end;
