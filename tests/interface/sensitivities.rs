//! The options `--sensitivities` and `--peaks`.

use crate::common::cli::run;

#[test]
fn each_command_has_its_keys() {
    let solved = run("solve --sensitivities h,ell --json").json();
    assert!(
        solved["sensitivities"]["ell"]["tip_slope"].is_f64()
            && solved["sensitivity_errors"]["h"]["energy"].is_f64()
    );
    assert!(run("solve --json").json().get("sensitivities").is_none());
    assert!(
        run("modes --count 1 --sensitivities h --json").json()["modes"][0]["sensitivities"]["h"]
            .is_f64()
    );
    let trace = run("trace angle --to -0.2 --events 1 --model deep-tape --case cases/tape.toml --tol 1e-3 --sensitivities h --json").json();
    assert!(
        trace["events"][0]["sensitivities"]["h"].is_f64()
            && trace["peaks"][0]["sensitivities"]["h"].is_f64()
    );
}

#[test]
fn peaks_are_counted_through_snaps_and_targets() {
    let trace = run("trace angle --to -0.3,0 --snap --peaks 2 --model deep-tape --case cases/tape.toml --tol 1e-3 --json").json();
    let peaks = trace["peaks"].as_array().unwrap();
    assert!(
        trace["ending"] == "peaks"
            && peaks.len() == 2
            && peaks[0]["point"].as_u64() < peaks[1]["point"].as_u64()
    );
}

#[test]
fn what_has_no_meaning_is_refused() {
    run("solve --sensitivities thickness").refused(2, "unknown parameter");
    run("trace h --to 0.06 --sensitivities h").refused(2, "h is what is traced");
    run("trace force --to 1e-8 --peaks 1").refused(2, "no result that is a reaction");
    run("trace angle --to -1 --model deep-tape --peaks 0").refused(2, "numbered from 1");
    run("solve --model composite --case cases/ply-drop.toml --sensitivities D11")
        .refused(2, "no derivative in D11");
}
