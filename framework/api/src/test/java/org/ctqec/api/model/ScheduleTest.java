package org.ctqec.api.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class ScheduleTest {
  @Test
  void aTimeWithinRoundingOfARecoveryIsJustAfterIt() {
    assertEquals(new Schedule.Rounds(3, 0), Schedule.Rounds.at(0.3 - 1e-14, 10));
    assertEquals(2, Schedule.Rounds.at(0.3 - 1e-11, 10).completed());
    assertEquals(new Schedule.Rounds(2, 0.125), Schedule.Rounds.at(0.625, 4));
    assertEquals(new Schedule.Rounds(0, 7), Schedule.Rounds.at(7, 0));
  }
}
