//! The chapter's claims, against statrs and against chosen words.

mod bins;
mod counts;
mod distributions;
mod edges;
mod extremes;
mod gammas;
mod judge;
mod layers;
mod normals;
mod races;
mod refusals;
mod spheres;
