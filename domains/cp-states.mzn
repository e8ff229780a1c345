% Colfer's model: only the positions are decided. Each has one peg fewer than the one before and
% differs from it in three holes, and a hole that gains a peg ends a line whose other two lose theirs.
predicate gains(STEP: t, HOLE: h) = not peg[t - 1, h] /\ peg[t, h];
predicate loses(STEP: t, HOLE: h) = peg[t - 1, h] /\ not peg[t, h];

constraint forall(t in STEP)(
  sum(h in HOLE)(peg[t, h]) = card(start) - min(t, played)
  /\ sum(h in HOLE)(peg[t - 1, h] != peg[t, h]) = 3 * (t <= played)
  /\ forall(h in HOLE)(gains(t, h) -> exists(j in filling[h])(loses(t, from[j]) /\ loses(t, over[j]))));

% The converse adds no meaning, but lets a solver see a wrong position sooner.
constraint forall(t in STEP, h in HOLE)(
  loses(t, h) -> exists(j in emptying[h])(loses(t, from[j]) /\ loses(t, over[j]) /\ gains(t, to[j])));

% Positions are filled in one after another, from either end or from both by turns.
enum END = {Start, Goal, Both};
END: first;
function TIME: nth(TIME: n) =
  if first = Start then n
  elseif first = Goal then steps - n
  elseif n mod 2 = 0 then n div 2
  else steps - n div 2 endif;
ann: branching = seq_search([
  int_search([played], input_order, indomain_min),
  bool_search([peg[nth(n), h] | n in TIME, h in HOLE], order, indomain_min)]);

test changed(STEP: t, HOLE: h, bool: full) = fix(peg[t - 1, h]) != full /\ fix(peg[t, h]) = full;
output ["play = " ++ show([
  min(j in JUMP where changed(t, from[j], false) /\ changed(t, over[j], false) /\ changed(t, to[j], true))(j)
  | t in 1..fix(played)]) ++ ";\n"];
