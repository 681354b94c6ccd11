//! Rules that the source code itself must follow.

mod architecture;
