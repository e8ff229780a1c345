% Colfer's dead ends: a position that a jump has led to has two empty holes side by side.
constraint forall(t in STEP)(
  played > 0 -> exists(j in JUMP)(not peg[t, from[j]] /\ not peg[t, over[j]]));
