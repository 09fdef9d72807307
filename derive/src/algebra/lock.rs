//! The machine-wide lock under which processes take turns with Symbolica. It is never given up on:
//! a process that cannot get it stops.

use std::fs::{File, TryLockError};
use std::io::{self, ErrorKind, Write};
use std::path::Path;
use std::time::{Duration, Instant};

/// No derivation takes nearly so long, so a holder that does is stuck.
pub(super) const PATIENCE: Duration = Duration::from_secs(30 * 60);
const POLL: Duration = Duration::from_millis(50);
/// A shorter wait is not worth a line on the terminal.
const QUIET: Duration = Duration::from_secs(3);

pub(super) fn wait_for_lock(path: &Path, patience: Duration) -> io::Result<File> {
    let (mut file, clock) = (open(path)?, Instant::now());
    let (mut has_waited, mut has_spoken) = (false, false);
    loop {
        match file.try_lock() {
            Ok(()) => break,
            Err(TryLockError::Error(cause)) => return Err(cause),
            Err(TryLockError::WouldBlock) if clock.elapsed() > patience => {
                return Err(io::Error::other(format!(
                    "after {} s it is still held by {}",
                    patience.as_secs(),
                    holder(path)
                )));
            }
            Err(TryLockError::WouldBlock) => has_waited = true,
        }
        if !has_spoken && clock.elapsed() > QUIET {
            has_spoken = true;
            let line = format!(
                "rodsmith: waiting up to {} minutes for {} to finish with Symbolica",
                patience.as_secs() / 60,
                holder(path)
            );
            // Cargo shows nothing of a build script's output until it ends.
            let terminal = File::options().write(true).open(if cfg!(windows) {
                "CONOUT$"
            } else {
                "/dev/tty"
            });
            if terminal
                .and_then(|mut terminal| writeln!(terminal, "{line}"))
                .is_err()
            {
                eprintln!("{line}");
            }
        }
        std::thread::sleep(POLL);
    }
    if has_waited {
        // The lock is freed while its holder is still exiting; let it finish.
        std::thread::sleep(POLL);
    }
    // The name only serves messages, so a file that cannot be written does no harm.
    let folder = std::env::current_dir().unwrap_or_default();
    drop(file.set_len(0).and_then(|()| {
        write!(
            file,
            "process {} in {}",
            std::process::id(),
            folder.display()
        )
    }));
    Ok(file)
}

fn holder(path: &Path) -> String {
    let text = std::fs::read_to_string(path)
        .unwrap_or_default()
        .replace(char::is_control, " ");
    if text.is_empty() {
        "another process".to_owned()
    } else {
        text.chars().take(300).collect()
    }
}

/// For reading, which a lock needs on Windows, and for writing if that is allowed.
fn open(path: &Path) -> io::Result<File> {
    let file = match File::options()
        .read(true)
        .write(true)
        .create_new(true)
        .open(path)
    {
        Err(cause) if cause.kind() == ErrorKind::AlreadyExists => {
            // Anyone can put a link in a shared folder, and it must not lead us to change its target.
            if path.is_symlink() {
                return File::open(path);
            }
            File::options()
                .read(true)
                .write(true)
                .open(path)
                .or_else(|_| File::open(path))?
        }
        other => other?,
    };
    // Whatever the umask, every user must be able to take a turn. Only the owner can see to that.
    #[cfg(unix)]
    drop(file.set_permissions(std::os::unix::fs::PermissionsExt::from_mode(0o666)));
    Ok(file)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_wait_ends_with_the_holders_name_and_without_the_lock() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("lock");
        let held = wait_for_lock(&path, Duration::ZERO).unwrap();
        let error = wait_for_lock(&path, POLL).unwrap_err().to_string();
        assert!(
            cfg!(windows) || error.contains(&format!("process {}", std::process::id())),
            "{error}"
        );
        drop(held);
        wait_for_lock(&path, QUIET).unwrap();
    }

    /// Windows locks no file that is open for appending alone.
    #[test]
    fn the_file_is_open_for_reading_whether_new_or_old() {
        let folder = tempfile::tempdir().unwrap();
        for _ in 0..2 {
            let file = open(&folder.path().join("lock")).unwrap();
            assert_eq!(io::read_to_string(file).unwrap(), "");
        }
    }

    #[cfg(unix)]
    #[test]
    fn a_private_file_is_opened_to_all() {
        use std::os::unix::fs::PermissionsExt;
        let file = tempfile::NamedTempFile::new().unwrap();
        let lock = wait_for_lock(file.path(), Duration::ZERO).unwrap();
        assert_eq!(lock.metadata().unwrap().permissions().mode() & 0o777, 0o666);
    }
}
