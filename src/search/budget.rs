//! How much a search may do. It is counted in work, not time, so a search gives the same answer on every machine.

/// How often a budget asks whether to stop.
const UNITS_BETWEEN_LOOKS: u64 = 5_000;

/// A limit on a search, in units of work or by a test of the caller's.
pub struct Budget {
    spent: u64,
    limit: u64,
    next_look: u64,
    stop: Option<Box<dyn FnMut() -> bool + Send>>,
    stopped: bool,
}

impl Budget {
    /// Roughly a second of an optimised native build.
    pub const SECOND: u64 = 10_000_000;

    /// A budget of that many units.
    pub fn new(units: u64) -> Self {
        Self { spent: 0, limit: units, next_look: 0, stop: None, stopped: false }
    }

    /// A budget that lasts until `stop` says so. This is how a caller brings in a clock.
    pub fn until(stop: impl FnMut() -> bool + Send + 'static) -> Self {
        Self { stop: Some(Box::new(stop)), ..Self::new(u64::MAX) }
    }

    /// Counts some work, and says whether the search may go on.
    #[inline]
    #[doc(hidden)]
    pub fn spend(&mut self, units: u64) -> bool {
        self.spent = self.spent.saturating_add(units);
        if self.spent >= self.next_look {
            self.next_look = self.spent.saturating_add(UNITS_BETWEEN_LOOKS);
            self.is_cancelled();
        }
        !self.is_spent()
    }

    /// Asks now whether to stop, however much is left.
    #[doc(hidden)]
    pub fn is_cancelled(&mut self) -> bool {
        self.stopped = self.stopped || self.stop.as_mut().is_some_and(|stop| stop());
        self.stopped
    }

    /// Whether the units have run out, or the caller's test has said to stop.
    pub fn is_spent(&self) -> bool {
        self.stopped || self.spent >= self.limit
    }

    /// How many units have been used.
    pub fn spent(&self) -> u64 {
        self.spent
    }

    /// Lets `task` spend at most `units` of what is left.
    #[doc(hidden)]
    pub fn slice<T>(&mut self, units: u64, task: impl FnOnce(&mut Self) -> T) -> T {
        let whole = self.limit;
        self.limit = whole.min(self.spent.saturating_add(units));
        let result = task(self);
        self.limit = whole;
        result
    }
}
