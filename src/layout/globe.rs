//! Distances on the Earth.

const EARTH_RADIUS_KM: f64 = 6371.0088;

/// The haversine formula, on latitude and longitude in degrees.
pub fn great_circle_km(from: [f64; 2], to: [f64; 2]) -> f64 {
    let ([from_lat, from_lon], [to_lat, to_lon]) = (from.map(f64::to_radians), to.map(f64::to_radians));
    let haversine = |angle: f64| (angle / 2.0).sin().powi(2);
    let chord = haversine(to_lat - from_lat) + from_lat.cos() * to_lat.cos() * haversine(to_lon - from_lon);
    2.0 * EARTH_RADIUS_KM * chord.sqrt().min(1.0).asin()
}
