//! A preview on the loopback address that follows the author's edits.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::{Duration, SystemTime};
use std::{fs, thread};

use anyhow::{Result, anyhow};
use tiny_http::{Header, Request, Response, Server};

use crate::build::build;
use crate::files::walk;
use crate::released::REDIRECTS;
use crate::workspace::Workspace;

/// Counts finished builds. An open page reloads when the count moves on.
static BUILDS: AtomicU64 = AtomicU64::new(0);

const CODE: [&str; 5] =
    ["listings", "tools/figures", "tools/reader", "Cargo.toml", "Cargo.lock"];
const PAGES: [&str; 4] = ["src", "theme", "book.toml", REDIRECTS];

type Snapshot = BTreeMap<PathBuf, SystemTime>;

pub fn serve(workspace: &Workspace, port: u16) -> Result<()> {
    let server = Server::http(("127.0.0.1", port)).map_err(|cause| {
        anyhow!(
            "cannot listen on port {port}: {cause}; choose another with --port"
        )
    })?;
    let address = server.server_addr();
    let root = &workspace.root;
    let site = root.join("book");
    thread::spawn(move || {
        server.incoming_requests().for_each(|request| respond(request, &site))
    });

    let mut seen = None;
    let mut code_in_figures = None;
    loop {
        let now = Some((snapshot(root, &CODE), snapshot(root, &PAGES)));
        if now != seen {
            seen = now;
            let code = seen.as_ref().map(|(code, _)| code);
            match rebuild(root, code != code_in_figures.as_ref()) {
                Ok(()) => code_in_figures = code.cloned(),
                Err(error) => eprintln!("error: {error:#}"),
            }
            eprintln!(
                "Serving http://{address} and watching for edits; Ctrl-C stops"
            );
        }
        thread::sleep(Duration::from_millis(300));
    }
}

fn rebuild(root: &Path, run_chapters: bool) -> Result<()> {
    let workspace = Workspace::at(root)?;
    let chapters =
        if run_chapters { workspace.select(&[])? } else { Vec::new() };
    build(&workspace, &chapters)?;
    BUILDS.fetch_add(1, Ordering::Relaxed);
    Ok(())
}

fn snapshot(root: &Path, places: &[&str]) -> Snapshot {
    let places = places.iter().map(|place| root.join(place));
    let files = places.flat_map(|place| {
        if place.is_dir() { walk(&place) } else { vec![place] }
    });
    files
        .filter_map(|file| {
            Some((file.clone(), fs::metadata(file).ok()?.modified().ok()?))
        })
        .collect()
}

fn respond(request: Request, site: &Path) {
    let path = request
        .url()
        .split('?')
        .next()
        .unwrap_or_default()
        .trim_start_matches('/');
    let path = if path.is_empty() { "index.html" } else { path };
    let builds = BUILDS.load(Ordering::Relaxed);
    let inside_site = !path.contains("..") && !path.contains([':', '\\']);
    let body = match path {
        "builds" => Some(builds.to_string().into_bytes()),
        _ if inside_site => fs::read(site.join(path)).ok(),
        _ => None,
    };
    let response = match body {
        None => Response::from_string("Not in the book, or not built yet.")
            .with_status_code(404),
        Some(mut body) => {
            if path.ends_with(".html") {
                body.extend(reload_script(builds).bytes());
            }
            let header = Header::from_bytes("Content-Type", media_type(path))
                .expect("media types are ASCII");
            Response::from_data(body).with_header(header)
        }
    };
    // The browser may have gone; that is no reason to stop serving.
    let _ = request.respond(response);
}

fn reload_script(builds: u64) -> String {
    format!(
        "<script>setInterval(() => fetch('/builds').then(r => r.text())\
         .then(n => n !== '{builds}' && location.reload(), () => {{}}), 1000)</script>"
    )
}

fn media_type(path: &str) -> &'static str {
    match path.rsplit('.').next() {
        Some("html") => "text/html; charset=utf-8",
        Some("css") => "text/css; charset=utf-8",
        Some("js") => "text/javascript; charset=utf-8",
        Some("txt") => "text/plain; charset=utf-8",
        Some("svg") => "image/svg+xml",
        Some("gif") => "image/gif",
        Some("png") => "image/png",
        _ => "application/octet-stream",
    }
}
