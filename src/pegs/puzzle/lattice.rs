//! The three lattices, and the names of their cells.

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, strum::IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
pub(crate) enum Lattice {
    Square,
    /// The square lattice with diagonal jumps too.
    Diagonal,
    /// Rows are left-aligned, so the third direction runs down and to the right.
    Triangular,
}

impl Lattice {
    pub const ALL: [Self; 3] = [Self::Square, Self::Diagonal, Self::Triangular];

    pub fn name(self) -> &'static str {
        self.into()
    }

    /// One step along each kind of line, as (column, row), always forward in reading order.
    pub fn directions(self) -> &'static [(i32, i32)] {
        match self {
            Self::Square => &[(1, 0), (0, 1)],
            Self::Diagonal => &[(1, 0), (0, 1), (1, 1), (-1, 1)],
            Self::Triangular => &[(1, 0), (0, 1), (1, 1)],
        }
    }

    /// Colours the cells in threes along each diagonal, in two bits such that the three colours cancel.
    /// No jump changes the XOR of this over the pegs, which is the position class.
    pub fn class_of(self, Cell { row, column }: Cell) -> usize {
        let colour = |diagonal: i32| diagonal.rem_euclid(3) as usize + 1;
        match self {
            Self::Square => colour(column + row) << 2 | colour(column - row),
            Self::Triangular => colour(column + row),
            Self::Diagonal => 0,
        }
    }

    /// How far right a cell is drawn, in half the distance between neighbours.
    pub fn half_steps(self, cell: Cell) -> i32 {
        match self {
            Self::Square | Self::Diagonal => 2 * cell.column,
            Self::Triangular => 2 * cell.column - cell.row,
        }
    }
}

/// A place in a board's bounding box, counted from 0 at the top left.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Cell {
    pub row: i32,
    pub column: i32,
}

impl Cell {
    pub fn at(column: i32, row: i32) -> Self {
        Self { row, column }
    }

    pub fn step(self, (columns, rows): (i32, i32)) -> Self {
        Self::at(self.column + columns, self.row + rows)
    }

    /// Every cell of a rectangle, in reading order.
    pub fn rectangle(width: i32, height: i32) -> impl Iterator<Item = Self> {
        (0..height).flat_map(move |row| (0..width).map(move |column| Self::at(column, row)))
    }

    /// Moves cells together so that their bounding box starts at 0,0.
    pub fn move_to_origin(cells: &mut [Self]) {
        let left = cells.iter().map(|cell| cell.column).min().unwrap_or(0);
        let top = cells.iter().map(|cell| cell.row).min().unwrap_or(0);
        cells.iter_mut().for_each(|cell| *cell = cell.step((-left, -top)));
    }

    /// Reads `d4` or `3,3`.
    pub fn parse(text: &str) -> Option<Self> {
        if let Some((column, row)) = text.trim_matches(['(', ')', '[', ']']).split_once(',') {
            return Some(Self::at(column.trim().parse().ok()?, row.trim().parse().ok()?));
        }
        let (letters, digits) = text.split_at(text.find(|c: char| c.is_ascii_digit())?);
        if letters.is_empty() || !letters.bytes().all(|letter| letter.is_ascii_alphabetic()) {
            return None;
        }
        let column = letters.bytes().try_fold(0i32, |column, letter| {
            column.checked_mul(26)?.checked_add(i32::from(letter.to_ascii_lowercase() - b'a') + 1)
        })?;
        Some(Self::at(column - 1, digits.parse::<i32>().ok()? - 1))
    }

    /// `a` to `z`, then `aa`, as in a spreadsheet.
    pub fn column_name(self) -> String {
        let mut name = String::new();
        let mut rest = self.column;
        while rest >= 0 {
            name.insert(0, char::from(b'a' + (rest % 26) as u8));
            rest = rest / 26 - 1;
        }
        name
    }

    pub fn name(self) -> String {
        format!("{}{}", self.column_name(), self.row + 1)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_read_back() {
        assert_eq!(Cell::at(26, 0).name(), "aa1");
        assert_eq!(Cell::parse("D4"), Cell::parse("3, 3"));
        for cell in Cell::rectangle(800, 2) {
            assert_eq!(Cell::parse(&cell.name()), Some(cell));
        }
        for wrong in ["", "d", "4", "é4", "d4x", "3,", "zzzzzzzzzz1", "a99999999999"] {
            assert_eq!(Cell::parse(wrong), None, "{wrong}");
        }
    }
}
