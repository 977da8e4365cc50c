//! A set of places, from which the least is taken.

pub(super) struct Agenda {
    words: Vec<u64>,
    /// A bit for each word that is not zero.
    summary: Vec<u64>,
    /// The summary is zero before this.
    cursor: usize,
}

impl Agenda {
    pub(super) fn new(len: usize) -> Self {
        Self {
            words: vec![0; len.div_ceil(64)],
            summary: vec![0; len.div_ceil(64 * 64)],
            cursor: 0,
        }
    }

    /// While the set is being emptied, the place must be past the last one taken.
    #[inline]
    pub(super) fn insert(&mut self, place: usize) {
        self.insert_word(place / 64, 1 << (place % 64));
    }

    /// The places as words, which are quicker to insert when there are many.
    pub(super) fn words_of(mut places: Vec<u32>) -> Vec<(usize, u64)> {
        places.sort_unstable();
        let word = |run: &[u32]| run.iter().map(|place| 1 << (place % 64)).sum();
        let runs = places.chunk_by(|a, b| a / 64 == b / 64);
        runs.map(|run| (run[0] as usize / 64, word(run))).collect()
    }

    pub(super) fn insert_words(&mut self, words: &[(usize, u64)]) {
        for &(index, word) in words {
            self.insert_word(index, word);
        }
    }

    #[inline]
    fn insert_word(&mut self, index: usize, word: u64) {
        self.words[index] |= word;
        self.summary[index / 64] |= 1 << (index % 64);
    }

    #[inline]
    pub(super) fn take_least(&mut self) -> Option<usize> {
        while let Some(summary) = self.summary.get_mut(self.cursor) {
            if *summary == 0 {
                self.cursor += 1;
                continue;
            }
            let index = 64 * self.cursor + summary.trailing_zeros() as usize;
            let word = &mut self.words[index];
            let place = 64 * index + word.trailing_zeros() as usize;
            *word &= *word - 1;
            *summary &= *summary - u64::from(*word == 0);
            return Some(place);
        }
        self.cursor = 0;
        None
    }
}
