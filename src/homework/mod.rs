//! Assignments, submissions and grading.
