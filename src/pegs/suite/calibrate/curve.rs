//! A planner's time as a function of the size, fitted to measurements as Autoscale does it
//! (Torralba, Seipp and Sievers 2021). The curve is of the time above the planner's start-up, which no size changes.

/// A line from the size, or from its logarithm, to the logarithm of the time.
pub(super) struct Curve {
    polynomial: bool,
    slope: f64,
    intercept: f64,
    error: f64,
    start_up: f64,
}

impl Curve {
    /// Exponential or polynomial, whichever fits better. `None` if the time does not grow.
    ///
    /// `times` has sizes in rising order, each with its seconds.
    pub fn through(times: &[(usize, f64)], start_up: f64) -> Option<Self> {
        // Of the times that are mostly noise, only the last counts.
        let first =
            times.iter().position(|&(_, seconds)| seconds > start_up + noise(start_up))?.saturating_sub(1);
        let points: Vec<_> =
            times[first..].iter().map(|&(size, seconds)| (size as f64, height(seconds, start_up))).collect();
        let curves = [false, true].map(|polynomial| Self::fit(polynomial, &points, start_up));
        curves.into_iter().filter(|curve| curve.slope > 0.0).min_by(|a, b| a.error.total_cmp(&b.error))
    }

    /// Least squares.
    fn fit(polynomial: bool, points: &[(f64, f64)], start_up: f64) -> Self {
        let mean = |of: &dyn Fn(f64, f64) -> f64| {
            let terms = points.iter().map(|&(size, y)| of(if polynomial { size.ln() } else { size }, y));
            terms.sum::<f64>() / points.len() as f64
        };
        let (mean_x, mean_y) = (mean(&|x, _| x), mean(&|_, y| y));
        let slope = mean(&|x, y| (x - mean_x) * (y - mean_y)) / mean(&|x, _| (x - mean_x).powi(2));
        let intercept = mean_y - slope * mean_x;
        Self {
            polynomial,
            slope,
            intercept,
            start_up,
            error: mean(&|x, y| (intercept + slope * x - y).powi(2)),
        }
    }

    pub fn seconds_at(&self, size: f64) -> f64 {
        self.start_up + (self.intercept + self.slope * if self.polynomial { size.ln() } else { size }).exp()
    }

    pub fn size_at(&self, seconds: f64) -> f64 {
        let x = (height(seconds, self.start_up) - self.intercept) / self.slope;
        if self.polynomial { x.exp() } else { x }
    }
}

/// Closer to the start-up than this, a time says little.
fn noise(start_up: f64) -> f64 {
    start_up / 4.0
}

fn height(seconds: f64, start_up: f64) -> f64 {
    (seconds - start_up).max(noise(start_up)).ln()
}
