//! The least deviant path.
