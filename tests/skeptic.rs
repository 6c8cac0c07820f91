//! Compiles and runs every whole program in the chapters; see `build.rs`.

include!(concat!(env!("OUT_DIR"), "/skeptic-tests.rs"));
