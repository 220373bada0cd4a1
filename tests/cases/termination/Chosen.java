// expect Chosen.untilChosen unproved
// flags --check-termination

class Chosen {
    static void untilChosen() {
        while (CHOOSE()) { }
    }
}
