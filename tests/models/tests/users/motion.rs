//! Users' own models in motion, and loaded in stages.

use rodsmith::{Case, Ending, Options};

fn case(model: &str, values: &[(&str, &str)]) -> Case {
    let mut settings = rodsmith_test_models::case(model, &[]).unwrap().settings();
    values
        .iter()
        .for_each(|(name, text)| settings.set(name, text).unwrap());
    settings.case().unwrap()
}

#[test]
fn an_inverted_arch_ends_where_gomez_moulton_and_vella_found() {
    // The clamp tips the strip down, the ends are moved together, and then the clamp is turned up.
    let stages = [
        ("turn", "-0.001*min(t, 1) + 0.08*max(t - 2, 0)"),
        ("shortening", "1e-3*min(max(t - 1, 0), 1)"),
    ];
    let trace = case("turned-arch", &stages)
        .trace("t", 3.0, &Options::default().snap())
        .unwrap();
    assert_eq!((trace.ending, trace.events.len()), (Ending::Reached, 1));
    let turn = trace.points[trace.events[0].point]
        .case()
        .value("turn")
        .unwrap();
    assert!(
        (turn / 1e-3_f64.sqrt() / 1.7818 - 1.0).abs() < 1e-3,
        "{turn}"
    );
}

#[test]
fn a_released_support_moves_as_a_free_end_does() {
    // A held deflection and the force that it takes give the same start.
    let values = [
        ("nu", "0.3"),
        ("h", "0.02"),
        ("ell", "5"),
        ("tip_mass", "1"),
        ("d", "0.3"),
    ];
    let (held, options) = (
        case("pushed", &values),
        Options::default().frames(8).viscosity(5.0),
    );
    let force = held.solve().unwrap().result("F").unwrap();
    let released = held
        .simulate(4000.0, &options.clone().release("d"))
        .unwrap();

    let mut free = rodsmith::model("paper").unwrap().settings();
    values[..4]
        .iter()
        .for_each(|(name, text)| free.set(name, text).unwrap());
    free.set("force", &format!("{force:e}*step(-t)")).unwrap();
    let free = free.case().unwrap().simulate(4000.0, &options).unwrap();
    let [found, expected] = [released.history("d"), free.history("tip_deflection")]
        .map(|history| &history.unwrap().values);
    assert!(
        found
            .iter()
            .zip(expected)
            .all(|(a, b)| (a - b).abs() < 2e-3),
        "{found:?} {expected:?}"
    );
    assert!(
        released.history("F").unwrap().values[1..]
            .iter()
            .all(|&force| force == 0.0)
    );
}

#[test]
fn any_ansatz_and_any_support_keep_the_balance_of_energy() {
    for (model, name, text, until) in [
        ("cosine", "force", "2e-8*step(t)", 2000.0),
        ("sine-arch", "Q", "3*sin(t/300)*step(t)", 2000.0),
        ("pushed", "d", "0.2*(1 - cos(max(t, 0)/300))", 2000.0),
    ] {
        let options = Options::default().frames(4).tolerance(1e-2).viscosity(2.0);
        let motion = case(model, &[(name, text)])
            .simulate(until, &options)
            .unwrap();
        assert!(
            motion.ending == Ending::Reached && motion.accuracy.energy_error < 1e-2,
            "{model}"
        );
        assert!(motion.history("energy_kinetic").unwrap().extremes.unwrap()[1].value > 0.0);
    }
}
