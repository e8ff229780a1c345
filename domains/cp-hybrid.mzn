% Model C of Jefferson, Miguel, Miguel and Tarim: jumps and positions, each settling the other.
constraint forall(t in STEP, h in HOLE)(
  let { var bool: before = peg[t - 1, h]; var bool: after = peg[t, h] } in
  (before = after <-> not (play[t] in emptying[h] union filling[h]))
  /\ (not before /\ after <-> play[t] in filling[h])
  /\ (before /\ not after <-> play[t] in emptying[h]));

ann: branching = int_search(play, order, indomain_min);
output ["play = \(play);\n"];
