% No jump raises a pagoda's weight, so every position lies between the goal's floor and the start.
array[int] of int: floor;
array[int, HOLE] of int: weight;
constraint forall(p in index_set(floor), t in TIME)(
  sum(h in HOLE)(weight[p, h] * peg[t, h]) in floor[p]..sum(h in start)(weight[p, h]));
