//! The sentences that students read, apart from the logic.
