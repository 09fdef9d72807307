//! Processes that derive at the same time take turns. This process itself must not derive, or its
//! children would wait for it.
#![cfg(feature = "symbolica")]

mod common;

use std::process::{Command, Stdio};

const CHILD: &str = "RODSMITH_TEST_CHILD";

#[test]
fn simultaneous_processes_and_threads_all_succeed() {
    if std::env::var_os(CHILD).is_some() {
        let threads =
            [(); 2].map(|()| std::thread::spawn(|| common::derive(common::MODEL).unwrap().rust));
        let [first, second] = threads.map(|thread| thread.join().unwrap());
        return assert_eq!(first, second);
    }
    let start = |()| {
        Command::new(std::env::current_exe().unwrap())
            .env(CHILD, "1")
            .stdout(Stdio::piped())
            .spawn()
            .unwrap()
    };
    for output in [(); 3]
        .map(start)
        .map(|child| child.wait_with_output().unwrap())
    {
        assert!(
            output.status.success() && String::from_utf8_lossy(&output.stdout).contains("1 passed")
        );
    }
}
