% Model B of Jefferson, Miguel, Miguel and Tarim: only the jumps are decided. A hole holds a peg
% if it began full or was filled, and no jump has emptied it since; `peg` only names that formula.
predicate kept(HOLE: h, int: since, int: until) =
  forall(t in since + 1..until)(not (play[t] in emptying[h]));

peg = array2d(TIME, HOLE, [
  (h in start /\ kept(h, 0, t)) \/ exists(s in 1..t)(play[s] in filling[h] /\ kept(h, s, t))
  | t in TIME, h in HOLE]);

constraint forall(t in STEP, h in HOLE)(
  (play[t] in emptying[h] -> peg[t - 1, h]) /\ (play[t] in filling[h] -> not peg[t - 1, h]));

ann: branching = int_search(play, order, indomain_min);
output ["play = \(play);\n"];
