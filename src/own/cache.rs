//! The user's cache, in which each version of rodsmith has a folder for each platform.
//!
//! Whatever is finished gets its name by one rename, so an interrupted build leaves nothing half made. Whoever
//! writes holds the lock.

use std::fs::{self, DirBuilder, File, TryLockError};
use std::io;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use rodsmith::{Error, Result};
use rodsmith_input::files::digest_of_bytes;

use super::cargo::{Watcher, wait};

/// Each build is some 10 MB, so only the ones that were used last are kept.
const BUILDS_KEPT: usize = 40;

const SEAL: &str = "seal";

pub(super) struct Cache {
    pub folder: PathBuf,
}

/// The error for a failure to read or write at `path`.
pub(super) fn failed_on(path: &Path) -> impl Fn(io::Error) -> Error {
    move |cause| {
        Error::Build(format!(
            "cannot use {}: {cause}; RODSMITH_CACHE can name another folder for the cache",
            path.display()
        ))
    }
}

impl Cache {
    /// Opens the folder of this `version`, and makes it if need be.
    pub(super) fn open(version: &str) -> Result<Self> {
        let chosen = std::env::var_os("RODSMITH_CACHE").filter(|folder| !folder.is_empty());
        let root = chosen
            .map(PathBuf::from)
            .or_else(|| Some(dirs::cache_dir()?.join("rodsmith")));
        let root = root.ok_or_else(|| {
            Error::Build(
                "there is no home folder for the cache: set RODSMITH_CACHE to a folder".to_owned(),
            )
        })?;
        let root = std::path::absolute(&root).map_err(failed_on(&root))?;
        let folder = root.join(version);
        make_private(&root)?;
        make_private(&folder)?;
        check_parents(&root)?;
        Ok(Self { folder })
    }

    /// Whether no build has been finished here yet.
    pub(super) fn is_new(&self) -> bool {
        !self.folder.join("built").is_dir()
    }

    /// Waits until no other build is at work. The lock lasts as long as any process has the file open.
    pub(super) fn lock(&self, watch: Watcher<'_>) -> Result<File> {
        let path = self.folder.join("lock");
        let file = File::options()
            .read(true)
            .append(true)
            .create(true)
            .open(&path)
            .map_err(failed_on(&path))?;
        loop {
            match file.try_lock() {
                Ok(()) => return Ok(file),
                Err(TryLockError::WouldBlock) => {
                    wait("waiting for another build of a model", watch)?
                }
                Err(TryLockError::Error(cause)) => return Err(failed_on(&path)(cause)),
            }
        }
    }

    /// An empty folder to work in.
    pub(super) fn draft(&self) -> Result<PathBuf> {
        let draft = self.folder.join("draft");
        remove(&draft)?;
        fs::create_dir(&draft).map_err(failed_on(&draft))?;
        Ok(draft)
    }

    /// Moves a `finished` folder to its `place`.
    pub(super) fn publish(&self, finished: &Path, place: &Path) -> Result<()> {
        remove(place)?;
        let parent = place.parent().unwrap_or(&self.folder);
        fs::create_dir_all(parent)
            .and_then(|()| fs::rename(finished, place))
            .map_err(failed_on(place))
    }

    /// The file that was built for `key`, if it is there and undamaged.
    pub(super) fn built(&self, key: &str) -> Option<PathBuf> {
        let folder = self.folder.join("built").join(key);
        let record = fs::read_to_string(folder.join("record")).ok()?;
        let (expected, name) = record.split_once(' ')?;
        let path = folder.join(Path::new(name).file_name()?);
        // The time of the record says when it was used last. If that cannot be set, it is only built again sooner.
        drop(
            File::options()
                .append(true)
                .open(folder.join("record"))
                .and_then(|file| file.set_modified(SystemTime::now())),
        );
        (digest_of_bytes(&fs::read(&path).ok()?) == expected).then_some(path)
    }

    /// Keeps a copy of the file that was built for `key`, and returns its path.
    pub(super) fn keep(&self, key: &str, product: &Path) -> Result<PathBuf> {
        let (draft, name) = (self.draft()?, product.file_name().unwrap_or_default());
        let copy = || {
            fs::copy(product, draft.join(name))?;
            let digest = digest_of_bytes(&fs::read(product)?);
            fs::write(draft.join("record"), format!("{digest} {}", name.display()))
        };
        copy().map_err(failed_on(&draft))?;
        let place = self.folder.join("built").join(key);
        self.publish(&draft, &place)?;
        self.remove_old_builds();
        Ok(place.join(name))
    }

    fn remove_old_builds(&self) {
        let entries = fs::read_dir(self.folder.join("built"))
            .into_iter()
            .flatten()
            .flatten();
        let mut builds: Vec<PathBuf> = entries.map(|entry| entry.path()).collect();
        builds.sort_by_cached_key(|build| {
            fs::metadata(build.join("record"))
                .and_then(|record| record.modified())
                .ok()
        });
        for old in builds.iter().rev().skip(BUILDS_KEPT) {
            // On some systems a build that is in use cannot be removed, and then it stays.
            drop(remove(old));
        }
    }
}

/// The digest of all the files in a `folder`, but for its seal.
fn digest_of_folder(folder: &Path) -> io::Result<String> {
    let mut digests = Vec::new();
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if path.is_dir() {
            digests.push(digest_of_folder(&path)?);
        } else if !path.ends_with(SEAL) {
            digests.push(digest_of_bytes(&fs::read(path)?));
        }
    }
    digests.sort();
    Ok(digest_of_bytes(digests.concat().as_bytes()))
}

/// Notes what a finished `folder` has in it. A cluster may later purge single files from it.
pub(super) fn seal(folder: &Path) -> Result<()> {
    digest_of_folder(folder)
        .and_then(|digest| fs::write(folder.join(SEAL), digest))
        .map_err(failed_on(folder))
}

/// Whether a `folder` still has what it had when it was sealed.
pub(super) fn is_whole(folder: &Path) -> bool {
    let digests = fs::read_to_string(folder.join(SEAL))
        .ok()
        .zip(digest_of_folder(folder).ok());
    digests.is_some_and(|(then, now)| then == now)
}

pub(super) fn remove(folder: &Path) -> Result<()> {
    match fs::remove_dir_all(folder) {
        Err(cause) if cause.kind() != io::ErrorKind::NotFound => Err(failed_on(folder)(cause)),
        _ => Ok(()),
    }
}

/// Makes a folder that is the user's alone, or checks that it is. Code from the cache is run, so nobody else may
/// be able to put any there.
#[cfg(unix)]
fn make_private(folder: &Path) -> Result<()> {
    use std::os::unix::fs::{DirBuilderExt, MetadataExt};
    /// The permission to write of the group and of all others.
    const OTHERS_MAY_WRITE: u32 = 0o022;

    let made = DirBuilder::new().recursive(true).mode(0o700).create(folder);
    let found = made
        .and_then(|()| fs::metadata(folder))
        .map_err(failed_on(folder))?;
    let cause = if found.uid() != rustix::process::geteuid().as_raw() {
        "belongs to another user"
    } else if found.mode() & OTHERS_MAY_WRITE != 0 {
        "can be written by other users"
    } else {
        return Ok(());
    };
    Err(Error::Build(format!(
        "the cache {} {cause}, so code in it cannot be trusted: set RODSMITH_CACHE to a folder that only you can write",
        folder.display()
    )))
}

/// Checks that nobody else can put another folder in the place of the cache at `root`, or of one above it.
#[cfg(unix)]
fn check_parents(root: &Path) -> Result<()> {
    use std::os::unix::fs::MetadataExt;
    const GROUP_MAY_WRITE: u32 = 0o020;
    const ALL_MAY_WRITE: u32 = 0o002;
    /// In such a folder, as in /tmp, only its owner can move an entry.
    const STICKY: u32 = 0o1000;

    let user = rustix::process::geteuid().as_raw();
    let true_root = root.canonicalize().map_err(failed_on(root))?;
    for parent in true_root.ancestors().skip(1) {
        let found = fs::metadata(parent).map_err(failed_on(parent))?;
        // Many systems give each user a group of their own, with the same number.
        let writers = if found.gid() == user {
            ALL_MAY_WRITE
        } else {
            ALL_MAY_WRITE | GROUP_MAY_WRITE
        };
        if ![0, user].contains(&found.uid())
            || (found.mode() & writers != 0 && found.mode() & STICKY == 0)
        {
            return Err(Error::Build(format!(
                "other users can write to {}, which is above the cache, so code in that cannot be trusted: set RODSMITH_CACHE to a folder elsewhere",
                parent.display()
            )));
        }
    }
    Ok(())
}

#[cfg(not(unix))]
fn check_parents(_: &Path) -> Result<()> {
    Ok(())
}

#[cfg(not(unix))]
fn make_private(folder: &Path) -> Result<()> {
    DirBuilder::new()
        .recursive(true)
        .create(folder)
        .map_err(failed_on(folder))
}
