//! The user's cache, in which each version of rodsmith has a folder.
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
        Ok(Self { folder })
    }

    /// Whether no build has been finished here yet.
    pub(super) fn is_new(&self) -> bool {
        !self.folder.join("built").is_dir()
    }

    /// Waits until no other build is at work. The lock lasts as long as the file stays open.
    pub(super) fn lock(&self, watch: Watcher<'_>) -> Result<File> {
        let path = self.folder.join("lock");
        let file = File::create(&path).map_err(failed_on(&path))?;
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

#[cfg(not(unix))]
fn make_private(folder: &Path) -> Result<()> {
    DirBuilder::new()
        .recursive(true)
        .create(folder)
        .map_err(failed_on(folder))
}
