package org.traccia.exchange.gtfs;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.traccia.exchange.ExchangeException;

/** The days on which each service runs, from calendar.txt, calendar_dates.txt or both. */
final class ServiceCalendar {
    private static final String WEEKLY = "calendar.txt";
    private static final String EXCEPTIONS = "calendar_dates.txt";

    private record Weekly(Set<DayOfWeek> days, LocalDate start, LocalDate end) {}

    private final Map<String, Weekly> weekly = new HashMap<>();
    /** For each service, the days that are added (true) and removed (false). */
    private final Map<String, Map<LocalDate, Boolean>> exceptions = new HashMap<>();

    ServiceCalendar(Feed feed) {
        if (!feed.has(WEEKLY) && !feed.has(EXCEPTIONS)) {
            throw new ExchangeException(feed.name(), "The feed has neither " + WEEKLY + " nor " + EXCEPTIONS + ".");
        }
        feed.readIfThere(WEEKLY, row -> {
            Set<DayOfWeek> days = EnumSet.allOf(DayOfWeek.class);
            days.removeIf(day -> row.code(day.name().toLowerCase(Locale.ROOT), 0, 1) == 0);
            Weekly read = new Weekly(days, row.date("start_date"), row.date("end_date"));
            if (!weekly.computeIfAbsent(row.text("service_id"), id -> read).equals(read)) {
                throw row.repeated("service_id");
            }
        });
        // A national feed has millions of exceptions, on a few hundred days.
        Map<String, LocalDate> dates = new HashMap<>();
        feed.readIfThere(
                EXCEPTIONS,
                row -> exceptions
                        .computeIfAbsent(row.text("service_id"), id -> new HashMap<>())
                        .put(
                                dates.computeIfAbsent(row.text("date"), text -> row.date("date")),
                                row.code("exception_type", 1, 2) == 1));
    }

    boolean knows(String service) {
        return weekly.containsKey(service) || exceptions.containsKey(service);
    }

    /** The services that have an exception on a day. */
    Stream<String> changedOn(LocalDate day) {
        return exceptions.keySet().stream()
                .filter(service -> exceptions.get(service).containsKey(day));
    }

    boolean runs(String service, LocalDate day) {
        Weekly week = weekly.get(service);
        return exceptions
                .getOrDefault(service, Map.of())
                .getOrDefault(
                        day,
                        week != null
                                && week.days().contains(day.getDayOfWeek())
                                && !day.isBefore(week.start())
                                && !day.isAfter(week.end()));
    }

    /** The first day, from one on, on which any of the services runs. */
    Optional<LocalDate> next(Set<String> services, LocalDate from) {
        return services.stream()
                .flatMap(service -> candidates(service, from, 1))
                .min(Comparator.naturalOrder());
    }

    /** The last day, up to one, on which any of the services runs. */
    Optional<LocalDate> previous(Set<String> services, LocalDate from) {
        return services.stream()
                .flatMap(service -> candidates(service, from, -1))
                .max(Comparator.naturalOrder());
    }

    /** The added days on one side of a day, and the nearest regular one there. */
    private Stream<LocalDate> candidates(String service, LocalDate from, int step) {
        Stream<LocalDate> added = exceptions.getOrDefault(service, Map.of()).entrySet().stream()
                .filter(entry -> entry.getValue() && step * entry.getKey().compareTo(from) >= 0)
                .map(Map.Entry::getKey);
        Weekly week = weekly.get(service);
        if (week == null || week.days().isEmpty()) {
            return added;
        }
        LocalDate edge = step > 0 ? week.start() : week.end();
        Optional<LocalDate> regular = Stream.iterate(
                        step * edge.compareTo(from) > 0 ? edge : from,
                        day -> !day.isBefore(week.start()) && !day.isAfter(week.end()),
                        day -> day.plusDays(step))
                .filter(day -> runs(service, day))
                .findFirst();
        return Stream.concat(added, regular.stream());
    }
}
