pub mod averages;
pub mod cycles;
pub mod drawing;
pub mod kinds;
#[path = "../../exercises/random-walk/drawing.rs"]
mod random_walk;
pub mod sorting;
pub mod words;
