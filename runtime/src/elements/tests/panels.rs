//! Sections of panels: their bonds, and their sparse matrices.

use std::sync::Arc;

use super::{DEGREES, system_and_state_of};
use crate::elements::linear_algebra::pattern::Pattern;
use crate::model;
use crate::model::ansatz::Ansatz;
use crate::model::rod::Rod;
use crate::model::settings::Settings;

/// A rod of the lowest order, with a couple and a force on its tip.
pub(super) fn of_panels(panels: &str) -> Rod {
    let text = format!("ell = 2.1\nnu = 0.3\nmoment = 1e-5\nforce = 1e-5\npanels = [{panels}]");
    let settings = Settings::parse("case.toml", &text, model("koiter").unwrap()).unwrap();
    let options = crate::Options::default().order(1);
    settings.case().unwrap().with_options(&options).unwrap().rod
}

#[test]
fn sparse_and_dense_blocks_give_the_same_newton_step() {
    let mut panels: Vec<String> = (0..9)
        .map(|index| {
            format!(
                "{{ width = 1, direction = {}, turn = {} }}",
                13 * index,
                index % 3 * 10
            )
        })
        .collect();
    panels.push("{ from = [0, 0], width = 0.5, direction = -120 }".to_owned());
    let sparse = of_panels(&panels.join(", "));
    let Ansatz { names, basis, .. } = &*sparse.ansatz;
    let dense = Rod {
        ansatz: Arc::new(Ansatz::with_basis(
            names.clone(),
            basis.clone(),
            basis.clone(),
        )),
        ..sparse.clone()
    };
    assert!(Pattern::of(&sparse).is_some() && Pattern::of(&dense).is_none());
    for (degree, shift) in DEGREES.into_iter().zip([0.0, 1e-3]) {
        let [(system, first), (_, second)] = [&sparse, &dense].map(|rod| {
            let (mut system, u) = system_and_state_of(rod, degree, 1e-6);
            let (unstable, mut step) = (system.factorise(&u, None, shift).unwrap(), system.zero());
            system.newton_correction(&u, &mut step);
            (system, (unstable, step))
        });
        assert_eq!(first.0, second.0);
        let norm = &system.energy_norm;
        let share = norm.distance(&first.1, &second.1) / norm.norm(&first.1);
        // The stiff springs of the bonds cost six digits.
        assert!(share < 1e-7, "{share}");
    }
}
