package org.traccia.analysis.along;

import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.traccia.analysis.reading.TrainReader;
import org.traccia.core.StudyException;

/** What a train class comes to, with its bases and its vehicles. All is in SI, and absent where nothing gives it. */
public record TrainFacts(OptionalDouble mass, OptionalDouble length, OptionalDouble maxSpeed) {
    public static TrainFacts of(TrainReader train) {
        OptionalDouble mass;
        try {
            mass = OptionalDouble.of(train.mass());
        } catch (StudyException notGiven) {
            mass = OptionalDouble.empty();
        }
        return new TrainFacts(
                mass,
                train.length(),
                DoubleStream.of(train.maxSpeed()).filter(Double::isFinite).findFirst());
    }
}
