// What the standard libraries that most code uses export, as `names` gives it in Julia 1.12.

// prettier-ignore
const EXPORTS = new Map(Object.entries({
  Base64: `Base64DecodePipe Base64EncodePipe base64decode base64encode stringmime`,
  Dates: `@dateformat_str Apr April Aug August Date DateFormat DatePeriod DateTime Day Dec December Feb February Fri
    Friday Hour ISODateFormat ISODateTimeFormat ISOTimeFormat Jan January Jul July Jun June Mar March May Microsecond
    Millisecond Minute Mon Monday Month Nanosecond Nov November Oct October Period Quarter RFC1123Format Sat Saturday
    Second Sep September Sun Sunday Thu Thursday Time TimePeriod TimeType TimeZone Tue Tuesday UTC Wed Wednesday Week
    Year canonicalize datetime2julian datetime2rata datetime2unix day dayabbr dayname dayofmonth dayofquarter
    dayofweek dayofweekofmonth dayofyear daysinmonth daysinyear daysofweekinmonth firstdayofmonth firstdayofquarter
    firstdayofweek firstdayofyear hour isleapyear julian2datetime lastdayofmonth lastdayofquarter lastdayofweek
    lastdayofyear microsecond millisecond minute month monthabbr monthday monthname nanosecond now quarterofyear
    rata2datetime second today tofirst tolast tonext toprev unix2datetime week year yearmonth yearmonthday`,
  DelimitedFiles: `readdlm writedlm`,
  Distributed: `@distributed @everywhere @fetch @fetchfrom @spawn @spawnat AbstractWorkerPool CachingPool
    ClusterManager Future ProcessExitedException RemoteChannel RemoteException WorkerConfig WorkerPool addprocs
    channel_from_id check_same_host clear! cluster_cookie default_worker_pool init_worker interrupt launch manage
    myid nprocs nworkers pmap process_messages procs remote remote_do remotecall remotecall_eval remotecall_fetch
    remotecall_wait remoteref_id rmprocs start_worker worker_id_from_socket workers`,
  Downloads: `Downloader RequestError Response default_downloader! download request`,
  InteractiveUtils: `@activate @code_llvm @code_lowered @code_native @code_typed @code_warntype @edit @functionloc
    @less @time_imports @trace_compile @trace_dispatch @which apropos clipboard code_llvm code_native code_warntype
    edit less methodswith peakflops subtypes supertypes varinfo versioninfo`,
  Libdl: `BundledLazyLibraryPath DL_LOAD_PATH LazyLibrary LazyLibraryPath RTLD_DEEPBIND RTLD_FIRST RTLD_GLOBAL
    RTLD_LAZY RTLD_LOCAL RTLD_NODELETE RTLD_NOLOAD RTLD_NOW dlclose dlext dllist dlopen dlopen_e dlpath dlsym dlsym_e
    find_library`,
  LinearAlgebra: `/ Adjoint BLAS Bidiagonal BunchKaufman Cholesky CholeskyPivoted ColumnNorm Diagonal Eigen
    Factorization GeneralizedEigen GeneralizedSVD GeneralizedSchur Hermitian Hessenberg I LAPACK LAPACKException LDLt
    LQ LU LowerTriangular NoPivot PosDefException QR QRPivoted RankDeficientException RowMaximum RowNonZero SVD Schur
    SingularException SymTridiagonal Symmetric Transpose Tridiagonal UniformScaling UnitLowerTriangular
    UnitUpperTriangular UpperHessenberg UpperTriangular ZeroPivotException \\ adjoint adjoint! axpby! axpy!
    bunchkaufman bunchkaufman! cholesky cholesky! cond condskeel convert copy_adjoint! copy_transpose! copyto!
    copytrito! cross det diag diagind diagm diagview dot eigen eigen! eigmax eigmin eigvals eigvals! eigvecs
    factorize givens hermitianpart hermitianpart! hessenberg hessenberg! inertia isdiag ishermitian isposdef
    isposdef! issuccess issymmetric istril istriu kron kron! ldiv! ldlt ldlt! lmul! logabsdet logdet lowrankdowndate
    lowrankdowndate! lowrankupdate lowrankupdate! lq lq! lu lu! lyap mul! norm normalize normalize! nullspace opnorm
    ordschur ordschur! pinv qr qr! rank rdiv! reflect! rmul! rotate! schur schur! svd svd! svdvals svdvals! sylvester
    tr transpose transpose! tril tril! triu triu! × ⋅`,
  Logging: `@debug @error @info @logmsg @warn AboveMaxLevel AbstractLogger BelowMinLevel ConsoleLogger Debug Error
    Info LogLevel NullLogger SimpleLogger Warn current_logger disable_logging global_logger with_logger`,
  Markdown: `@doc_str @md_str html latex`,
  Mmap: `mmap`,
  Pkg: `@pkg_str Apps PKGMODE_MANIFEST PKGMODE_PROJECT PRESERVE_ALL PRESERVE_ALL_INSTALLED PRESERVE_DIRECT
    PRESERVE_NONE PRESERVE_SEMVER PRESERVE_TIERED PRESERVE_TIERED_INSTALLED PackageMode PackageSpec PreserveLevel
    Registry RegistrySpec UPLEVEL_MAJOR UPLEVEL_MINOR UPLEVEL_PATCH UpgradeLevel`,
  Printf: `@printf @sprintf`,
  Random: `AbstractRNG MersenneTwister RandomDevice TaskLocalRNG Xoshiro bitrand rand! randcycle randcycle! randexp
    randexp! randn! randperm randperm! randstring randsubseq randsubseq! shuffle shuffle!`,
  Serialization: `AbstractSerializer Serializer deserialize serialize`,
  SharedArrays: `SharedArray SharedMatrix SharedVector indexpids localindices sdata`,
  Sockets: `@ip_str IPAddr IPv4 IPv6 TCPSocket UDPSocket accept bind connect getaddrinfo getalladdrinfo getipaddr
    getipaddrs getnameinfo getpeername getsockname islinklocaladdr join_multicast_group leave_multicast_group listen
    listenany recv recvfrom send`,
  SparseArrays: `AbstractSparseArray AbstractSparseMatrix AbstractSparseVector SparseMatrixCSC SparseVector blockdiag
    droptol! dropzeros dropzeros! findnz fkeep! ftranspose! issparse nnz nonzeros nzrange permute rowvals sparse
    sparse_hcat sparse_hvcat sparse_vcat sparsevec spdiagm sprand sprandn spzeros`,
  Statistics: `cor cov mean mean! median median! middle quantile quantile! std stdm var varm`,
  TOML: ``,
  Test: `@inferred @test @test_broken @test_deprecated @test_logs @test_nowarn @test_skip @test_throws @test_warn
    @testset GenericArray GenericDict GenericOrder GenericSet GenericString LogRecord TestLogger TestSetException
    detect_ambiguities detect_unbound_args`,
  UUIDs: `UUID uuid1 uuid4 uuid5 uuid7 uuid_version`,
  Unicode: `graphemes isequal_normalized`,
}).map(([library, names]) => [library, new Set(names.split(/\s+/))]));

/** Nothing for any other module. */
export const standardExportsOf = (library: string): ReadonlySet<string> | undefined => EXPORTS.get(library);
