package org.traccia.exchange.gtfs;

/** A spot on the WGS 84 ellipsoid, in degrees. */
record Coordinate(double latitude, double longitude) {
    private static final double EQUATORIAL_RADIUS = 6_378_137;
    private static final double ECCENTRICITY_SQUARED = 0.00669437999014;

    /** Metres to the east and to the north. */
    record Offset(double east, double north) {
        double length() {
            return Math.sqrt(east * east + north * north);
        }

        double dot(Offset other) {
            return east * other.east + north * other.north;
        }

        /** In degrees, from 0 to 180. */
        double angleTo(Offset other) {
            return Math.toDegrees(Math.abs(StrictMath.atan2(east * other.north - north * other.east, dot(other))));
        }
    }

    /** On the plane that touches the ellipsoid halfway, which is good to 0.1 % over some hundreds of kilometres. */
    Offset to(Coordinate other) {
        double middle = Math.toRadians((latitude + other.latitude) / 2);
        double sine = StrictMath.sin(middle);
        double squash = 1 - ECCENTRICITY_SQUARED * sine * sine;
        double across = EQUATORIAL_RADIUS / Math.sqrt(squash);
        double meridian = across * (1 - ECCENTRICITY_SQUARED) / squash;
        return new Offset(
                Math.toRadians(Math.IEEEremainder(other.longitude - longitude, 360)) * across * StrictMath.cos(middle),
                Math.toRadians(other.latitude - latitude) * meridian);
    }

    /** A share of the way to another. */
    Coordinate towards(Coordinate other, double share) {
        return new Coordinate(
                latitude + share * (other.latitude - latitude),
                longitude + share * Math.IEEEremainder(other.longitude - longitude, 360));
    }

    double distanceTo(Coordinate other) {
        return to(other).length();
    }
}
