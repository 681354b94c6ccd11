//! The steps of the centroid decomposition.
