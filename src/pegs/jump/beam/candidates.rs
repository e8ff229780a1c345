//! The best distinct candidates for the beam's next layer.

use rustc_hash::FxHashMap;

#[derive(Clone, Copy)]
pub(in crate::pegs::jump) struct Candidate<N = Link> {
    pub score: i64,
    /// A hash of the position. A collision only loses a position, which is harmless since the beam proves nothing.
    pub key: u64,
    pub node: N,
}

/// A node by its parent's place in the layer before, and the number of the jump from there.
#[derive(Clone, Copy)]
pub(in crate::pegs::jump) struct Link {
    pub parent: u32,
    pub jump: u32,
}

impl Link {
    /// The numbers of the jumps that lead here, given the links of each layer before.
    pub fn path(self, layers: &[Vec<Self>]) -> impl Iterator<Item = usize> + use<> {
        let mut links = vec![self];
        for layer in layers.iter().rev() {
            links.push(layer[links[links.len() - 1].parent as usize]);
        }
        links.into_iter().rev().map(|link| link.jump as usize)
    }
}

pub(in crate::pegs::jump) struct Candidates<N = Link> {
    width: usize,
    candidates: Vec<Candidate<N>>,
    places: FxHashMap<u64, usize>,
    /// Enough candidates are known that score no worse than this.
    cutoff: i64,
    pub has_dropped: bool,
}

impl<N> Candidates<N> {
    pub fn new(width: usize) -> Self {
        Self {
            width,
            candidates: Vec::new(),
            places: FxHashMap::default(),
            cutoff: i64::MAX,
            has_dropped: false,
        }
    }

    /// Whether a candidate with this score is worth offering.
    #[inline(always)]
    pub fn wants(&self, score: i64) -> bool {
        score < self.cutoff
    }

    #[inline(always)]
    pub fn offer(&mut self, candidate: Candidate<N>) {
        let place = *self.places.entry(candidate.key).or_insert(self.candidates.len());
        match self.candidates.get_mut(place) {
            Some(twin) if candidate.score < twin.score => *twin = candidate,
            Some(_) => {}
            None => self.candidates.push(candidate),
        }
        if self.candidates.len() == 2 * self.width {
            self.trim();
            self.places.extend(self.candidates.iter().enumerate().map(|(place, kept)| (kept.key, place)));
        }
    }

    fn trim(&mut self) {
        self.places.clear();
        if self.candidates.len() > self.width {
            self.cutoff = self
                .candidates
                .select_nth_unstable_by_key(self.width, |candidate| (candidate.score, candidate.key))
                .1
                .score;
            self.candidates.truncate(self.width);
            self.has_dropped = true;
        }
    }

    /// Empties the candidates, ready for the next layer.
    pub fn drain(&mut self) -> impl Iterator<Item = Candidate<N>> + '_ {
        self.trim();
        self.cutoff = i64::MAX;
        self.candidates.drain(..)
    }
}
