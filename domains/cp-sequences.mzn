% Of the openings that reach one position or its mirror images, only the least is listed here.
int: depth;
array[int, int] of CHOICE: openings;
constraint if length(openings) = 0 then false else table(play[1..depth], openings) endif;
