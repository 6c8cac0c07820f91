//! `prng-lab list`.

use std::io::Write;

use anyhow::Result;
use clap::{Command, Subcommand, ValueEnum};

use crate::generators::Name;
use crate::output::Out;
use crate::sample::Law;

pub fn write(out: &mut Out) -> Result<()> {
    writeln!(out, "Generators, with their chapters:")?;
    for generator in Name::value_variants() {
        let (name, chapter, about) = generator.entry();
        writeln!(out, "  {name:<13} {chapter:>2}  {about}")?;
    }
    writeln!(out, "\nDistributions:")?;
    let laws = Law::augment_subcommands(Command::new("sample"));
    for law in laws.get_subcommands() {
        let about = law.get_about().unwrap_or_default();
        writeln!(out, "  {:<19} {about}", law.get_name())?;
    }
    Ok(())
}
