//! Files written by real tools, against counts and sums obtained with other programs.

use pathlens::formats::Options;
use pathlens::graph::Graph;

use super::support::{file, open_all};

fn shared(folder: &str) -> std::path::PathBuf {
    std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared").join(folder)
}

fn open_shared(folder: &std::path::Path, names: &[&str]) -> Graph {
    let files: Vec<_> = names.iter().map(|name| file(name, std::fs::read(folder.join(name)).unwrap())).collect();
    open_all(&files, &Options::default()).graph
}

#[test]
#[ignore = "needs ../shared"]
fn shared_every_format_matches_its_record() {
    let folder = shared("formats");
    for record in std::fs::read_to_string(folder.join("expected.tsv")).unwrap().lines().skip(1) {
        let [name, directed, vertices, edges, sum, ..] = record.split('\t').collect::<Vec<_>>()[..] else {
            panic!("{record}")
        };
        let graph = open_shared(&folder, &[name]);
        let expected = (directed == "yes", vertices.parse().unwrap(), edges.parse().unwrap());
        assert_eq!((graph.is_directed(), graph.vertex_count(), graph.edges().len()), expected, "{name}");
        let found = graph.weights().next().map(|(_, numbers)| numbers.sum().to_f64());
        match (found, sum.parse::<f64>().ok()) {
            (Some(found), Some(sum)) => assert!((found - sum).abs() < 1e-6, "{name}: {found} is not {sum}"),
            (found, sum) => assert_eq!(found, sum, "{name}"),
        }
    }
}

#[test]
#[ignore = "needs ../shared"]
fn shared_networks_open_with_their_positions() {
    let folder = shared("networks");
    for (names, edges, weight, position) in [
        (&["us_airports.csv", "us_airport_fares_2025q2.csv"][..], 9_518, "fare_usd", "lat"),
        (&["routes.dat", "airports.dat"], 67_663, "distance", "lat"),
        (&["krems_edges.csv", "krems_nodes.csv"], 559, "length_m", "lat"),
        (&["epri_ckt5_nodes.csv", "epri_ckt5_edges.csv"], 972, "length_m", "x"),
        (&["Geant2009.graphml"], 52, "LinkSpeedRaw", "lat"),
        (&["../formats/osmnx_route_finder.graphml"], 227, "length", "lat"),
    ] {
        let graph = open_shared(&folder, names);
        assert_eq!((graph.edges().len(), graph.weights().next().unwrap().0.name()), (edges, weight), "{names:?}");
        assert!(graph.vertex_column(position).is_some_and(|column| column.numbers().is_some()), "{names:?}");
    }
}
