<<<<<<< left
abstract class Angles {
=======
final class Angles {
>>>>>>> right
    static double toTurns(double degrees) {
        return degrees / 360;
    }

    static double toDegrees(double turns) {
        return turns * 360;
    }
}
