! Finds the pressure to which a valve must let pipeline gas down for it to reach 255 K: Newton's
! method on PH flashes, with the exact dT/dP. Then it lists the condensate.
!
! Usage: valve samples/pipeline-gas.json
program valve
  use, intrinsic :: iso_c_binding
  use fugax
  implicit none

  integer, parameter :: n = 10
  real(c_double), parameter :: wanted = 255
  real(c_double), parameter :: z(n) = [1.5d0, 2d0, 85d0, 6d0, 3d0, 0.6d0, 1d0, 0.3d0, 0.3d0, 0.3d0]
  real(c_double), allocatable :: state(:), guess(:), by(:, :)
  real(c_double) :: enthalpy, pressure
  character(1000) :: path
  character(80) :: name
  type(c_ptr) :: gas
  integer :: i

  call get_command_argument(1, path)
  call check(fugax_open_file(trim(path)//c_null_char, gas))
  if (fugax_compound_count(gas) /= n) error stop 'the package must be pipeline-gas.json'
  allocate (state(0:fugax_state_size(n) - 1), by(0:fugax_state_size(n) - 1, 0:n + 1))

  pressure = 120d5
  call check(fugax_flash(gas, FUGAX_T, 290d0, FUGAX_P, pressure, 0, z, state=state))
  enthalpy = state(FUGAX_H)
  do i = 1, 20
    guess = state
    call check(fugax_flash_derivatives(gas, FUGAX_P, pressure, FUGAX_H, enthalpy, 0, z, guess, &
                                       state, by))
    if (abs(state(FUGAX_T) - wanted) < 1d-8) exit
    pressure = max(pressure - (state(FUGAX_T) - wanted)/by(FUGAX_T, 0), 0.5d0*pressure)
  end do
  if (i > 20) error stop 'no pressure gives that temperature'

  print '(a, f0.3, a, i0, a)', 'Outlet at ', pressure, ' Pa, after ', i, ' flashes. Its liquid:'
  do i = 0, n - 1
    call check(fugax_compound_name(gas, i, name, len(name, c_size_t)))
    print '(f8.5, 1x, a)', state(FUGAX_X + FUGAX_LIQUID*n + i), name(1:index(name, c_null_char) - 1)
  end do
  call fugax_close(gas)

contains

  subroutine check(status)
    integer(c_int), intent(in) :: status
    if (status /= FUGAX_OK) error stop fugax_message_text()
  end subroutine
end program
