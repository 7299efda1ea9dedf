! The heat equation u_t = u_xx on [0, 1] with insulated ends, by central differences and forward
! Euler steps proportional to h^2. From u = 2 + cos(pi x) it has the solution
! u = 2 + exp(-pi^2 t) cos(pi x).
!
! Compiling with -DBOUNDARY_BUG gives a common mistake: copying the neighbour into the end point,
! which is a first-order form of u_x = 0.
program heat
  implicit none
  integer, parameter :: dp = kind(1.0d0)
  real(dp), parameter :: pi = acos(-1.0_dp)
  integer :: n, steps, step, i, unit
  real(dp) :: end_time, h, dt
  real(dp), allocatable :: u(:)
  namelist /settings/ n, end_time

  open (newunit=unit, file="heat.nml", status="old")
  read (unit, nml=settings)
  close (unit)

  h = 1.0_dp / n
  steps = n**2
  dt = end_time / steps
  allocate (u(-1:n + 1))
  u(0:n) = [(2 + cos(pi * i * h), i = 0, n)]

  open (newunit=unit, file="history.dat", status="replace")
  write (unit, "(a)") "# time heat left_end"
  do step = 0, steps
    if (mod(step, n) == 0) write (unit, "(3d24.15)") step * dt, h * (sum(u(0:n)) - (u(0) + u(n)) / 2), u(0)
    if (step == steps) exit
    u(-1) = u(1)
    u(n + 1) = u(n - 1)
    u(0:n) = u(0:n) + dt / h**2 * (u(-1:n - 1) - 2 * u(0:n) + u(1:n + 1))
#ifdef BOUNDARY_BUG
    u(0) = u(1)
    u(n) = u(n - 1)
#endif
  end do
  close (unit)

  open (newunit=unit, file="solution.dat", status="replace")
  write (unit, "(a)") "# x u"
  write (unit, "(2d24.15)") (i * h, u(i), i = 0, n)
  close (unit)
end program heat
