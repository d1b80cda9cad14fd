! fugax.h for Fortran; compile this file with your program. A state is declared from zero, as
! real(c_double) :: state(0:fugax_state_size(n) - 1), so that the header's indices hold.
! Text goes in with c_null_char at its end. An optional array that is left out is C's NULL.
module fugax
  use, intrinsic :: iso_c_binding, only: c_char, c_double, c_int, c_ptr, c_size_t
  implicit none

  enum, bind(c)
    enumerator :: FUGAX_OK = 0, FUGAX_INVALID_INPUT = 1, FUGAX_NO_SOLUTION = 2
    enumerator :: FUGAX_UNAVAILABLE = 3, FUGAX_NOT_CONVERGED = 4, FUGAX_SYSTEM_ERROR = 5
    enumerator :: FUGAX_VAPOR = 0, FUGAX_LIQUID = 1, FUGAX_LIQUID2 = 2
    enumerator :: FUGAX_T = 0, FUGAX_P = 1, FUGAX_H = 2, FUGAX_S = 3, FUGAX_U = 4, FUGAX_V = 5
    enumerator :: FUGAX_VAPOR_FRACTION = 6, FUGAX_MASS_VAPOR_FRACTION = 7, FUGAX_PHASE_COUNT = 8
    enumerator :: FUGAX_PHASE_FRACTION = 9, FUGAX_PHASE_VOLUME = 12, FUGAX_X = 15
    enumerator :: FUGAX_NO_VAPOR = 1, FUGAX_NO_LIQUID = 2, FUGAX_NO_LIQUID2 = 4
    enumerator :: FUGAX_NORMAL_BRANCH = 8, FUGAX_RETROGRADE_BRANCH = 16
    enumerator :: FUGAX_SKIP_ENERGIES = 32, FUGAX_WARNINGS = 64, FUGAX_ONE_FEED = 128
  end enum

  interface
    integer(c_size_t) function fugax_message(buffer, size) bind(c)
      import
      character(kind=c_char), intent(out), optional :: buffer(*)
      integer(c_size_t), value :: size
    end function

    integer(c_int) function fugax_open_file(path, package) bind(c)
      import
      character(kind=c_char), intent(in) :: path(*)
      type(c_ptr), intent(out) :: package
    end function

    integer(c_int) function fugax_open_text(json, package) bind(c)
      import
      character(kind=c_char), intent(in) :: json(*)
      type(c_ptr), intent(out) :: package
    end function

    subroutine fugax_close(package) bind(c)
      import
      type(c_ptr), value :: package
    end subroutine

    integer(c_int) function fugax_compound_count(package) bind(c)
      import
      type(c_ptr), value :: package
    end function

    integer(c_int) function fugax_compound_name(package, compound, buffer, size) bind(c)
      import
      type(c_ptr), value :: package
      integer(c_int), value :: compound
      character(kind=c_char), intent(inout) :: buffer(*)
      integer(c_size_t), value :: size
    end function

    integer(c_int) function fugax_phase_property(package, phase, t, p, amounts, name, values, &
                                                 capacity, count) bind(c)
      import
      type(c_ptr), value :: package
      integer(c_int), value :: phase
      real(c_double), value :: t, p
      real(c_double), intent(in) :: amounts(*)
      character(kind=c_char), intent(in) :: name(*)
      real(c_double), intent(inout) :: values(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t), intent(inout), optional :: count
    end function

    integer(c_int) function fugax_two_phase_property(package, phase, other_phase, t, p, amounts, &
                                                     other_amounts, name, values, capacity, &
                                                     count) bind(c)
      import
      type(c_ptr), value :: package
      integer(c_int), value :: phase, other_phase
      real(c_double), value :: t, p
      real(c_double), intent(in) :: amounts(*), other_amounts(*)
      character(kind=c_char), intent(in) :: name(*)
      real(c_double), intent(inout) :: values(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t), intent(inout), optional :: count
    end function

    integer(c_int) function fugax_ln_phi(package, phase, t, p, amounts, ln_phi, by_t, by_p, &
                                         by_moles) bind(c)
      import
      type(c_ptr), value :: package
      integer(c_int), value :: phase
      real(c_double), value :: t, p
      real(c_double), intent(in) :: amounts(*)
      real(c_double), intent(inout), optional :: ln_phi(*), by_t(*), by_p(*), by_moles(*)
    end function

    integer(c_int) function fugax_flash(package, first, first_value, second, second_value, &
                                        options, amounts, guess, state) bind(c)
      import
      type(c_ptr), value :: package
      integer(c_int), value :: first, second, options
      real(c_double), value :: first_value, second_value
      real(c_double), intent(in) :: amounts(*)
      real(c_double), intent(in), optional :: guess(*)
      real(c_double), intent(inout) :: state(*)
    end function

    integer(c_int) function fugax_flash_derivatives(package, first, first_value, second, &
                                                    second_value, options, amounts, guess, &
                                                    state, derivatives) bind(c)
      import
      type(c_ptr), value :: package
      integer(c_int), value :: first, second, options
      real(c_double), value :: first_value, second_value
      real(c_double), intent(in) :: amounts(*)
      real(c_double), intent(in), optional :: guess(*)
      real(c_double), intent(inout) :: state(*), derivatives(*)
    end function

    integer(c_int) function fugax_flash_many(package, count, first, first_values, second, &
                                             second_values, options, amounts, guesses, states, &
                                             statuses) bind(c)
      import
      type(c_ptr), value :: package
      integer(c_size_t), value :: count
      integer(c_int), value :: first, second, options
      real(c_double), intent(in) :: first_values(*), second_values(*), amounts(*)
      real(c_double), intent(in), optional :: guesses(*)
      real(c_double), intent(inout) :: states(*)
      integer(c_int), intent(inout), optional :: statuses(*)
    end function
  end interface

contains

  pure integer function fugax_state_size(n)
    integer, intent(in) :: n
    fugax_state_size = FUGAX_X + 3*n
  end function

  ! fugax_message as a Fortran string.
  function fugax_message_text() result(text)
    character(:), allocatable :: text
    integer(c_size_t) :: length
    length = fugax_message(size=0_c_size_t)
    allocate (character(length + 1) :: text)
    length = fugax_message(text, length + 1)
    text = text(1:length)
  end function
end module
