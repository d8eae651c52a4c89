//! Layout of the three views, and their exports.
