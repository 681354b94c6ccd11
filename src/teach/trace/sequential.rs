//! The steps of the layered graph's labelling and pruning.
