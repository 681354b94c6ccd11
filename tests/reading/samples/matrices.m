% illustrative
fare = [0 5 0; 0 0 7; 1 0 0];
bag = [0, 20, 0
 0, 0, ...
 23
 Inf, 0, 0];
