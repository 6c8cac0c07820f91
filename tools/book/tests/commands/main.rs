//! Runs the real command on a tiny book, with one fault at a time.

mod benching;
mod building;
mod faults;
mod fixture;
mod glossary;
mod packing;
mod paging;
mod printing;
mod running;
mod serving;
