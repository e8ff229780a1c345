% Of a solution and its mirror images, only the least is allowed.
array[int, CHOICE] of CHOICE: image;
array[STEP] of var CHOICE: reading = if read_backward then reverse(play) else play endif;
constraint forall(m in index_set_1of2(image))(lex_lesseq(reading, [image[m, choice] | choice in reading]));
